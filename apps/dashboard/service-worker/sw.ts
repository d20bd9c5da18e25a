/*
 * Lets the app open with no link. It never touches the API: what the app last knew is the page's
 * business, as only the page can show its age.
 *
 * A page is always asked of the hub first, so a new release is never hidden behind an old copy.
 * Scripts are named after their content, so a kept one is never wrong.
 */
import { clientsClaim, type WorkboxPlugin } from 'workbox-core';
import { ExpirationPlugin } from 'workbox-expiration';
import { registerRoute } from 'workbox-routing';
import { CacheFirst, NetworkFirst, NetworkOnly } from 'workbox-strategies';

declare const self: ServiceWorkerGlobalScope;

/** A link in a valley often neither answers nor fails. */
const networkTimeoutSeconds = 4;
const PAGES = 'pages';
const STATIC_FILE = /\/_next\/static\/[\w./~@%()[\]-]+\.(?:js|css)/g;
/** Compression makes the hub's answers vary by a header that a cache never sees. */
const matchOptions = { ignoreVary: true };

const isOurs = (url: URL): boolean => url.origin === self.location.origin;
const isStatic = (url: URL): boolean => isOurs(url) && url.pathname.startsWith('/_next/static/');
const isTile = (url: URL): boolean =>
  !isOurs(url) && /\/\d+\/\d+\/\d+(?:@2x)?(?:\.(?:png|jpe?g|webp))?$/.test(url.pathname);

const pageRules: WorkboxPlugin = {
  // One page serves every incident.
  cacheKeyWillBeUsed: async ({ request }) => new URL(request.url).pathname,
  // A proxy answers for a hub that is down.
  fetchDidSucceed: async ({ response }) => {
    if (response.status >= 500) throw new Error(`The hub answered ${response.status}.`);
    return response;
  },
  cacheWillUpdate: async ({ response }) => (response.status === 200 ? response : null),
  handlerDidError: async ({ request }) => {
    const hasWatch = await caches.match('/', { cacheName: PAGES, ...matchOptions });
    return hasWatch && new URL(request.url).pathname !== '/' ? Response.redirect('/') : undefined;
  },
};

const files = new CacheFirst({
  cacheName: 'files',
  matchOptions,
  // Some four releases' worth; the least used go first.
  plugins: [new ExpirationPlugin({ maxEntries: 400, matchOptions })],
});

registerRoute(({ url }) => isStatic(url), files);
registerRoute(
  ({ request, url }) =>
    request.mode === 'navigate' && url.pathname.endsWith('/') && !url.pathname.startsWith('/api/'),
  new NetworkFirst({ cacheName: PAGES, networkTimeoutSeconds, matchOptions, plugins: [pageRules] }),
);
// When the data of the next page do not come, Next loads that page whole, and so finds it here.
registerRoute(
  ({ url }) => isOurs(url) && url.searchParams.has('_rsc'),
  new NetworkOnly({ networkTimeoutSeconds }),
);
registerRoute(
  ({ url }) => isTile(url),
  new NetworkFirst({
    cacheName: 'tiles',
    networkTimeoutSeconds: 2,
    matchOptions,
    plugins: [new ExpirationPlugin({ maxEntries: 1000, purgeOnQuotaError: true, matchOptions })],
  }),
);

async function keepFiles(urls: string[], event: ExtendableEvent): Promise<void> {
  for (const url of new Set(urls)) {
    await files.handle({ request: new Request(url), event });
  }
}

/** Its scripts first: a page that is kept can always start. */
async function keepPage(path: string, event: ExtendableEvent): Promise<void> {
  const page = await fetch(path);
  if (page.status !== 200 || page.redirected) return;
  await keepFiles((await page.clone().text()).match(STATIC_FILE) ?? [], event);
  await (await caches.open(PAGES)).put(path, page);
}

async function keep(event: ExtendableMessageEvent): Promise<void> {
  const asked = event.data as { files: string[]; pages: string[] };
  await keepFiles(
    asked.files.filter((url) => isStatic(new URL(url))),
    event,
  );
  for (const path of new Set(asked.pages)) await keepPage(path, event);
}

// With no link there is nothing to keep, and the page asks again at its next step.
self.addEventListener('message', (event) => event.waitUntil(keep(event).catch(() => undefined)));
void self.skipWaiting();
clientsClaim();
