import { Outbox } from './outbox.ts';

jest.mock('../language/hub-words.ts', () => ({ inReadersLanguage: (words) => words }));

const note = (text) => ({ params: { id: 'incident' }, body: { text } });
let posted;
let answer;

function useStorage(isFull = false) {
  const methods = {
    getItem: (key) => globalThis.localStorage[key] ?? null,
    removeItem: (key) => Reflect.deleteProperty(globalThis.localStorage, key),
    setItem(key, value) {
      if (isFull) throw new Error('quota');
      globalThis.localStorage[key] = value;
    },
  };
  globalThis.localStorage = Object.create(methods);
}

function pageOf(user) {
  const outbox = new Outbox(() => undefined);
  outbox.setUser(user);
  return outbox;
}

beforeEach(() => {
  useStorage();
  posted = [];
  answer = () => 200;
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (url, { body, headers }) => {
    if (String(url).endsWith('/session')) return Response.json({ name: 'ann', csrfToken: 'new' });
    posted.push(JSON.parse(body));
    const status = answer(posted.at(-1), headers);
    if (status === 0) throw new TypeError('Failed to fetch');
    return Response.json({ message: 'No.' }, { status });
  });
});
afterEach(() => jest.restoreAllMocks());

test('entries outlast the page, and go in order with their own id and time', async () => {
  const madeAt = Date.now();
  const clock = jest.spyOn(Date, 'now').mockReturnValue(madeAt);
  answer = () => 0;
  const first = pageOf('ann');
  first.add('addNote', note('one'));
  first.add('addNote', note('two'));
  await first.send();
  expect(posted).toEqual([{ text: 'one', id: expect.any(String) }]);

  clock.mockReturnValue(madeAt + 600_000);
  answer = () => 200;
  const second = pageOf('ann');
  await Promise.all([second.send(), second.send()]);
  expect(posted.slice(1)).toMatchObject([
    { text: 'one', id: posted[0].id, time: new Date(madeAt).toISOString() },
    { text: 'two' },
  ]);
  await first.send();
  expect([posted.length, first.entries()]).toEqual([3, []]);
});

test("one person's entries are neither shown to the next nor sent in their name", async () => {
  pageOf('ann').add('addNote', note('mine'));
  const other = pageOf('bob');
  await other.send();
  expect([posted, other.entries(), pageOf('ann').entries().length]).toEqual([[], [], 1]);
});

test.each([
  [404, 'No.'],
  [500, undefined],
])('one that gets a %d is kept, and holds back no other', async (status, refusal) => {
  answer = ({ text }) => (text === 'bad' ? status : 200);
  const outbox = pageOf('ann');
  outbox.add('addNote', note('bad'));
  outbox.add('addNote', note('good'));
  await outbox.send();
  expect(outbox.entries().map((entry) => [entry.request.body.text, entry.refusal])).toEqual([
    ['bad', refusal],
  ]);
});

test('a page that was opened offline fetches its token before it gives up', async () => {
  answer = (_, headers) => (headers.get('x-csrf-token') === 'new' ? 200 : 403);
  const outbox = pageOf('ann');
  outbox.add('addNote', note('one'));
  await outbox.send();
  expect([posted.length, outbox.entries()]).toEqual([2, []]);
});

test('a browser that stores nothing still sends, and says that the page must stay open', async () => {
  useStorage(true);
  const outbox = pageOf('ann');
  outbox.add('addNote', note('one'));
  expect(outbox.isSafe).toBe(false);
  await outbox.send();
  expect([posted.length, outbox.isSafe]).toEqual([1, true]);
});
