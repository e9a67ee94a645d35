import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { cannot, findBeside, NOTHING_TO_SAY, type Check, type CorpusSet } from './check';

const MOST_FAULTS_SHOWN = 20;

/** Validates the exports against the MusicXML 4.0 schema, with xmllint and without a network. */
export function validityCheck(set: CorpusSet): Check {
  const files: string[] = [];
  return {
    file: ({ exported }) => void files.push(exported),
    verdict() {
      if (files.length === 0) return NOTHING_TO_SAY;
      const schema = findBeside(set, 'schema/musicxml.xsd');
      if (!schema) return cannot('validate the exports: there is no schema/musicxml.xsd in or above the corpus');
      const env = { ...process.env, XML_CATALOG_FILES: join(dirname(schema), 'catalog.xml') };
      const { status, stderr, error } = spawnSync('xmllint', ['--nonet', '--noout', '--schema', schema, ...files], {
        encoding: 'utf8',
        env,
        maxBuffer: Infinity,
      });
      if (error) return cannot('validate the exports: xmllint is not installed');
      const lines = stderr.trimEnd().split('\n');
      const faults = lines.filter((line) => !line.endsWith(' validates'));
      return {
        lines: [`${lines.length - faults.length}/${files.length} exports valid against the MusicXML 4.0 schema`],
        failures: status === 0 ? [] : faults.slice(0, MOST_FAULTS_SHOWN),
      };
    },
  };
}
