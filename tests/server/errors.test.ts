import { expect, test } from 'vitest';
import { startStage } from './stage/stage';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

test('a wrong request is told what would be right', async () => {
  const stage = await startStage();
  const { ann, score } = await stage.quartet();
  const links = `POST /api/scores/${score}/links`;
  for (const [route, request, status, message] of [
    ['POST /api/users', {}, 400, 'The body must be a JSON object'],
    ['POST /api/users', { body: '{"name":' }, 400, 'The body is not valid JSON.'],
    ['POST /api/users', { body: {} }, 400, 'name: This is required.'],
    ['POST /api/users', { body: { name: 7 } }, 400, 'name: Expected string'],
    ['POST /api/scores', { body: 'title=Trio', headers: FORM }, 415, 'or application/octet-stream for a score file'],
    ['GET /api/scores', { token: undefined }, 401, 'Give a name or sign in first.'],
    ['GET /api/scores', { token: 'wrong' }, 401, 'This token is wrong'],
    [links, { body: { role: 'edit', layers: ['Viola'] } }, 400, 'no layer with the id "Viola"'],
    [links, { body: { role: 'edit', expiresAt: 'soon' } }, 400, 'expiresAt: Give milliseconds'],
    [`GET /api/scores/${score}/export/wav`, {}, 400, 'one of pdf, musicxml, mxl, mid, svg, tutti.'],
    [`GET /sync/${score}`, {}, 400, 'only WebSockets'],
  ]) {
    const response = await stage.request(...route.split(' '), { token: ann.token, ...request });
    expect([response.status, await response.json()], route).toEqual([
      status,
      { message: expect.stringContaining(message) },
    ]);
  }
});
