import { useEffect, useState, type ReactElement } from 'react';
import { useSource } from '../store';
import { useWorkspace } from '../open-score/workspace';

/** Brings in comments, suggestions and requests, and the bars that say what is going on. */
export function CompanySlot(): ReactElement {
  const canvas = useSource(useWorkspace().canvas);
  const [company, setCompany] = useState<typeof import('../ensemble/company') | 'loading' | 'failed'>('loading');
  useEffect(() => {
    // If the network fails just now, the editor must go on without it.
    import('../ensemble/company').then(setCompany, () => setCompany('failed'));
  }, []);
  return (
    <div className="company" aria-busy={company === 'loading'}>
      {typeof company === 'object' && canvas && <company.Bars canvas={canvas} />}
    </div>
  );
}
