import type { SharedNotice } from '@tutti/document';
import { revealMeasure } from '../../canvas/reveal';
import { takeMergeNews, type MergeNews } from '../../offline/merge-news';
import { isMe, ownerOf } from '../../open-score/rights';
import type { Workspace } from '../../open-score/workspace';
import { stopOnAbort } from '../../store';
import { notify, notifyFailure, type Notice } from '../../ui/notices';

/** More sentences than these go unsaid, and are counted. */
const MOST_SENTENCES = 3;

type Action = NonNullable<Notice['actions']>[number];

/** A notice concerns the owner of its layer. A restoring also concerns a free layer's writers, and a merge all writers. */
function concernsMe(workspace: Workspace, { layer, kind }: SharedNotice): boolean {
  const owner = layer === undefined ? undefined : ownerOf(workspace, layer);
  if (isMe(workspace, owner)) return true;
  const hasWritten = (name: string): boolean => workspace.document.hasWritten(name);
  if (kind === 'restored') return !owner && layer !== undefined && hasWritten(layer);
  return [...workspace.document.documents.keys()].some(hasWritten);
}

function actionsFor(workspace: Workspace, { notices, keptAt }: MergeNews): Action[] {
  const history = () => import('../history/on-demand');
  const measure = notices.find((each) => each.measure)?.measure;
  const version = notices.find((each) => each.version)?.version;
  const layers = notices.flatMap(({ layer }) => layer ?? []);
  const actions: Action[] = [];
  if (measure !== undefined)
    actions.push({
      label: 'Show',
      run: () => workspace.canvas.state && revealMeasure(workspace.canvas.state, measure),
    });
  if (keptAt !== undefined) {
    const show = () => history().then((it) => it.showBeforeMerging(workspace, keptAt));
    actions.push({ label: 'As it was', run: () => void show().catch(notifyFailure) });
  }
  if (version !== undefined) {
    const takeBack = () => history().then((it) => it.takeBack(workspace, version, layers));
    actions.push({ label: 'Take mine back', run: () => void takeBack().catch(notifyFailure) });
  }
  return actions;
}

function tell(workspace: Workspace, news: MergeNews): void {
  const notices = news.isOwn ? news.notices : news.notices.filter((each) => concernsMe(workspace, each));
  const sentences = [...new Set(notices.map(({ message }) => message))];
  if (sentences.length === 0) return;
  const unsaid = sentences.splice(MOST_SENTENCES).length;
  const message = [...sentences, ...(unsaid > 0 ? [`And ${unsaid} more.`] : [])].join(' ');
  const sticky = news.keptAt !== undefined || notices.some(({ kind }) => kind !== 'followed');
  notify({ message, sticky, actions: actionsFor(workspace, { ...news, notices }) });
}

/** Says what merges have done to my work, also those from before the page was ready. */
export function tellOfMerges(workspace: Workspace, signal: AbortSignal): void {
  const { localData } = workspace;
  const tellAll = (): void => takeMergeNews(localData).forEach((news) => tell(workspace, news));
  stopOnAbort(signal, localData.subscribe(tellAll));
  tellAll();
}
