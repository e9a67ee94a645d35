import { useEffect, useState, type ReactElement } from 'react';
import { preloadConverter, openChosenFile } from './choose-file';
import './drop-target.css';

/** Lets a file be dropped anywhere in the window. */
export function DropTarget(): ReactElement | null {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') openChosenFile(event.dataTransfer.files[0]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, listening);
    return () => listening.abort();
  }, []);
  useEffect(() => void (isOver && preloadConverter()), [isOver]);
  return isOver ? <div className="drop-target">Drop the file to open it as a new score</div> : null;
}
