import type { TextFace } from '@tutti/score';
import { Bold, Italic } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../ui/button';

interface Props {
  /** What they are for, to tell one pair from another. */
  readonly of: string;
  readonly face: TextFace;
  readonly onChange: (face: TextFace) => void;
}

const faceWith = (bold: boolean, italic: boolean): TextFace =>
  bold ? (italic ? 'bold-italic' : 'bold') : italic ? 'italic' : 'regular';

export function FaceButtons({ of, face, onChange }: Props): ReactElement {
  const [bold, italic] = [face.includes('bold'), face.includes('italic')];
  return (
    <>
      <IconButton label={`${of}: bold`} isSelected={bold} onPress={() => onChange(faceWith(!bold, italic))}>
        <Bold />
      </IconButton>
      <IconButton label={`${of}: italic`} isSelected={italic} onPress={() => onChange(faceWith(bold, !italic))}>
        <Italic />
      </IconButton>
    </>
  );
}
