import { useEffect, useState, type ReactElement } from 'react';
import { preloadConverter, openChosenFiles } from './choose-file';
import { destination } from './destination';
import './drop-target.css';

/** Lets files be dropped anywhere in the window. */
export function DropTarget(): ReactElement | null {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') openChosenFiles(event.dataTransfer.files);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, listening);
    return () => listening.abort();
  }, []);
  useEffect(() => void (isOver && preloadConverter()), [isOver]);
  const where = destination.state ? ` in ${destination.state.name}` : '';
  return isOver ? <div className="drop-target">Drop files to make new scores of them{where}</div> : null;
}
