import { ChevronFirst, ChevronLast, ListMusic } from 'lucide-react';
import type { ReactElement } from 'react';
import { navigate, setlistPath } from '../route';
import { Button, IconButton } from '../ui/button';
import { Menu, MenuItem, MenuSeparator } from '../ui/menu';
import { turnToPiece, type OpenBook } from './book';
import './stand.css';

export function BookControls({ setlist, index }: OpenBook): ReactElement {
  const { id, name, scores } = setlist;
  const contents = (
    <Button look="plain" aria-label={`Piece ${index + 1} of ${scores.length} in ${name}`}>
      <ListMusic />
      {index + 1} of {scores.length}
    </Button>
  );
  return (
    <nav className="stand-controls book-controls row" aria-label="Setlist">
      <IconButton label="Piece before" isDisabled={index === 0} onPress={() => turnToPiece(index - 1)}>
        <ChevronFirst />
      </IconButton>
      <Menu trigger={contents}>
        {scores.map(({ title }, rank) => (
          <MenuItem
            key={rank}
            label={`${rank + 1}. ${title || 'Untitled score'}`}
            isChecked={rank === index}
            onAction={() => turnToPiece(rank)}
          />
        ))}
        <MenuSeparator />
        <MenuItem label="Close the setlist" onAction={() => navigate(setlistPath(id))} />
      </Menu>
      <IconButton label="Next piece" isDisabled={index === scores.length - 1} onPress={() => turnToPiece(index + 1)}>
        <ChevronLast />
      </IconButton>
    </nav>
  );
}
