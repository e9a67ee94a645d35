import { useState, type CSSProperties, type HTMLAttributes, type PointerEvent } from 'react';

interface Drag {
  readonly from: number;
  readonly startY: number;
  readonly rowPixels: number;
  readonly byPixels: number;
}

interface Reordering {
  /** For the handle inside a row's `li`. The arrow keys move the row too. */
  readonly handleProps: (index: number) => HTMLAttributes<HTMLElement>;
  /** Shifts a row to where it would be if the dragged one were dropped now. */
  readonly rowStyle: (index: number) => CSSProperties | undefined;
}

/** Dragging rows of one height. React Aria's lists that can be dragged keep the arrow keys from text fields in a row. */
export function useReorder(count: number, onMove: (from: number, to: number) => void): Reordering {
  const [drag, setDrag] = useState<Drag>();
  const within = (index: number): number => Math.max(0, Math.min(count - 1, index));
  const targetOf = ({ from, byPixels, rowPixels }: Drag): number => within(from + Math.round(byPixels / rowPixels));
  /** From the top of the list, which may scroll meanwhile. */
  const yOf = ({ clientY, currentTarget }: PointerEvent): number =>
    clientY - (currentTarget.closest('ul')?.getBoundingClientRect().top ?? 0);
  const move = (from: number, to: number): void => void (to !== from && onMove(from, to));
  return {
    handleProps: (index) => ({
      onPointerDown(event) {
        event.currentTarget.setPointerCapture(event.pointerId);
        const rowPixels = event.currentTarget.closest('li')?.offsetHeight ?? 1;
        setDrag({ from: index, startY: yOf(event), rowPixels, byPixels: 0 });
      },
      onPointerMove(event) {
        if (!drag) return;
        const byPixels = yOf(event) - drag.startY;
        const [least, most] = [-drag.from * drag.rowPixels, (count - 1 - drag.from) * drag.rowPixels];
        setDrag({ ...drag, byPixels: Math.max(least, Math.min(most, byPixels)) });
        event.currentTarget.scrollIntoView({ block: 'nearest' });
      },
      onPointerUp: () => drag && move(drag.from, targetOf(drag)),
      onLostPointerCapture: () => setDrag(undefined),
      onKeyDown(event) {
        if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
        event.preventDefault();
        move(index, within(index + (event.key === 'ArrowUp' ? -1 : 1)));
      },
    }),
    rowStyle(index) {
      if (!drag) return undefined;
      if (index === drag.from) return { translate: `0 ${drag.byPixels}px`, zIndex: 1, boxShadow: 'var(--shadow)' };
      const to = targetOf(drag);
      const rows = index > drag.from && index <= to ? -1 : index < drag.from && index >= to ? 1 : 0;
      return { translate: `0 ${rows * drag.rowPixels}px`, transition: 'translate 100ms' };
    },
  };
}
