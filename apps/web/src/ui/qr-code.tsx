import { useState, type ReactElement } from 'react';
import { ToggleButton } from 'react-aria-components';
import { encode } from 'uqr';

/** The white margin that readers need, in modules. */
const QUIET_ZONE = 4;

/** A press makes it large enough to be read from the back of a room. */
export function QrCode({ text }: { readonly text: string }): ReactElement {
  const [isLarge, setLarge] = useState(false);
  const { size, data } = encode(text, { ecc: 'M', border: QUIET_ZONE });
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <ToggleButton className="qr-code" aria-label="Enlarge the QR code" isSelected={isLarge} onChange={setLarge}>
      <svg viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges" aria-hidden>
        <path d={modules.join('')} />
      </svg>
    </ToggleButton>
  );
}
