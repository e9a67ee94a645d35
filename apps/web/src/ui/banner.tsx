import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import './banner.css';

interface Props {
  readonly Icon: LucideIcon;
  readonly text: string;
  readonly isWarning?: boolean;
  readonly children: ReactNode;
}

/** Says under the toolbar what is unusual just now. */
export function ModeBanner({ Icon, text, isWarning, children }: Props): ReactElement {
  return (
    <div className={`banner row wrap ${isWarning ? 'warning' : ''}`}>
      <Icon />
      <p className="grow" role="status">
        {text}
      </p>
      {children}
    </div>
  );
}
