// What `import … from 'tutti-editor'` gives.
import { ScoreDocument } from '@tutti/document';
import { Engraver, type Layout, type View } from '@tutti/engraver';
import { scoreFromTemplate as fromTemplate, TEMPLATES, type Score, type Template } from '@tutti/score';
import { choice } from './choice';
import { HeadlessEditor } from './score-editor';
import type { EditOptions, ScoreEditor } from './types';

export type { DisplayItem, Layout, Page, View } from '@tutti/engraver';
export type { WriteOptions } from '@tutti/formats';
export type { Bar, Element, Layer, Measure, Note, Score, Template } from '@tutti/score';
export { connect } from './connect';
export { readScore, writeScore, type ReadResult } from './score-files';
export type { ConnectOptions, EditOptions, LiveScore, Merge, ScoreEditor } from './types';

/** An empty score for an ensemble. */
export const scoreFromTemplate = (template: Template, title?: string): Score =>
  fromTemplate(choice('template', template, TEMPLATES), title);

/** Breaks a score into pages of systems, each with its display list. */
export const layOut = (score: Score, view?: View): Layout => new Engraver().layout(score, view);

/** Edits a copy of a score, with no server. */
export const edit = (score: Score, options: EditOptions = {}): ScoreEditor =>
  new HeadlessEditor(ScoreDocument.fromScore(score), options);
