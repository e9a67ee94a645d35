import type { ReactElement, ReactNode } from 'react';
import { CopyField } from './copy-field';
import './made-link.css';
import { QrCode } from './qr-code';

/** A new link, to copy or to scan. The children go under its field. */
export function MadeLink({ url, children }: { readonly url: string; readonly children: ReactNode }): ReactElement {
  return (
    <div className="made-link">
      <div className="stack tight">
        <CopyField label="Link" text={url} isMain />
        {children}
      </div>
      <QrCode text={url} />
    </div>
  );
}
