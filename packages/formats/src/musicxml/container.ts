import { FormatError } from '../common/format-error';
import { foreignArchive, ForeignFileError } from '../input/foreign';
import { decodeText } from '../input/text';
import { entriesOf, unzipEntry, type ZipEntry } from '../input/zip';
import { attribute } from '../xml/node';
import { parseXml } from '../xml/parse';

export const CONTAINER_PATH = 'META-INF/container.xml';

/** Folders and files that an operating system or the container itself adds. */
const NO_SCORE = /(^|\/)(META-INF\/|__MACOSX\/|\.)/i;

const plainPath = (path: string): string => path.replaceAll('\\', '/').replace(/^\.?\//, '');

/** The paths that a container lists, the score's first. A damaged container lists none. */
function listedPaths(zip: Uint8Array, container: ZipEntry): string[] {
  const paths: string[] = [];
  try {
    parseXml(
      decodeText(unzipEntry(zip, container), () => {}),
      {
        root: () => {},
        take: (node) => {
          const path = attribute(node, 'full-path');
          if (path) paths.push(plainPath(path));
          return false;
        },
      },
    );
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
  return paths;
}

/** The score in an archive: the one that its container names, or else its likeliest MusicXML file. */
export function findScoreEntry(zip: Uint8Array): ZipEntry {
  const entries = entriesOf(zip);
  const container = entries.find(({ name }) => plainPath(name).toLowerCase() === CONTAINER_PATH.toLowerCase());
  const [listed] = container ? listedPaths(zip, container) : [];
  const named = entries.find(({ name }) => plainPath(name) === listed);
  const foreign = foreignArchive(entries.map(({ name }) => name));
  // Dorico's and Finale's archives have a container too.
  if (named && (!foreign || /\.musicxml$/i.test(named.name))) return named;
  const largest = (pattern: RegExp): ZipEntry | undefined =>
    entries
      .filter(({ name }) => pattern.test(name) && !NO_SCORE.test(plainPath(name)))
      .sort((a, b) => b.size - a.size)[0];
  const found = largest(/\.musicxml$/i) ?? (foreign ? undefined : largest(/\.xml$/i));
  if (!found) throw new ForeignFileError(foreign ?? { what: 'a zip archive without MusicXML in it' });
  return found;
}
