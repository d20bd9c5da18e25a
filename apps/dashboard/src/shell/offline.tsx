import { useQueryClient } from '@tanstack/react-query';
import { usePathname } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { lastKnownOf } from '../shared/api/last-known.ts';
import { OutboxContext, useRunningOutbox } from '../shared/api/queued-action.ts';

const SAVE_EVERY_MS = 5000;
/** A link in a valley often neither answers nor fails. */
const FIRST_ANSWER_PATIENCE_MS = 4000;
/** The page, and above all an alert on it, comes before keeping anything for later. */
const SETTLE_MS = 2000;
const SEARCH_PAGES = ['/', '/incident/', '/map/', '/acknowledge/'];

function useLastKnown(path: string): void {
  const queries = useQueryClient();
  useEffect(() => {
    const lastKnown = lastKnownOf(queries);
    const stop = new AbortController();
    const save = (): void => lastKnown.save();
    const timer = setInterval(save, SAVE_EVERY_MS);
    addEventListener('pagehide', save, stop);
    document.addEventListener('visibilitychange', save, stop);
    return () => {
      clearInterval(timer);
      stop.abort();
    };
  }, [queries]);
  useEffect(() => {
    const timer = setTimeout(() => lastKnownOf(queries).restore(), FIRST_ANSWER_PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [queries, path]);
}

/** Browsers allow a service worker on HTTPS and on localhost only. */
function useServiceWorker(path: string): void {
  useEffect(() => {
    if (!('serviceWorker' in navigator) || process.env.NODE_ENV !== 'production') return;
    // A first look at the watch downloads nothing more; any later step fetches a search's pages.
    const isFirstLook =
      !navigator.serviceWorker.controller && !SEARCH_PAGES.slice(1).includes(path);
    let loaded: PerformanceObserver | undefined;
    let isLeft = false;
    const keep = async (): Promise<void> => {
      await navigator.serviceWorker.register('/sw.js');
      const { active } = await navigator.serviceWorker.ready;
      active?.postMessage({ files: [], pages: [path, ...(isFirstLook ? [] : SEARCH_PAGES)] });
      if (isLeft) return;
      // What was asked for before the worker existed never goes through it, even if it ends later.
      loaded = new PerformanceObserver((list) => {
        const files = list
          .getEntries()
          .flatMap(({ name }) => (name.includes('/_next/static/') ? name : []));
        if (files.length > 0) active?.postMessage({ files, pages: [] });
      });
      loaded.observe({ type: 'resource', buffered: true });
    };
    const timer = setTimeout(() => void keep().catch(() => undefined), SETTLE_MS);
    return () => {
      isLeft = true;
      clearTimeout(timer);
      loaded?.disconnect();
    };
  }, [path]);
}

/** Keeps the app, what it last knew and what was entered in it, for when the link is lost. */
export function OfflineProvider({ children }: { children: ReactNode }): ReactNode {
  const path = usePathname();
  useLastKnown(path);
  useServiceWorker(path);
  return <OutboxContext value={useRunningOutbox()}>{children}</OutboxContext>;
}
