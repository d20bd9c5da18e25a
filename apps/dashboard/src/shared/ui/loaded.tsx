import { Button, Skeleton, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { describeFailure } from '../api/failure.ts';
import type { Pages } from '../api/hooks.ts';
import { useLanguage, useWording } from '../language/language.ts';
import { Notice } from './tag.tsx';
import { common } from './wording.ts';

export function Failure({ error }: { error: Error | null }): ReactNode {
  const language = useLanguage();
  if (!error) return null;
  const { title, detail } = describeFailure(error, language);
  return (
    <Notice tone="danger" role="alert">
      <strong>{title}</strong> {detail}
    </Notice>
  );
}

export function Loading(): ReactNode {
  const t = useWording(common);
  return (
    <Stack gap="xs" role="status" aria-label={t('loading')}>
      <Skeleton height={22} width="45%" />
      <Skeleton height={72} />
    </Stack>
  );
}

interface LoadedProps<T> {
  query: { data: T | undefined; error: Error | null; refetch: () => unknown };
  children: (data: T) => ReactNode;
}

/** What was last read stays on screen through a failure; the header says that it is stale. */
export function Loaded<T>({ query, children }: LoadedProps<T>): ReactNode {
  const t = useWording(common);
  if (query.data !== undefined) return children(query.data);
  if (!query.error) return <Loading />;
  return (
    <Stack gap="xs" align="flex-start">
      <Failure error={query.error} />
      <Button variant="default" onClick={() => query.refetch()}>
        {t('retry')}
      </Button>
    </Stack>
  );
}

export function LoadMore({ pages }: { pages: Pages<unknown> }): ReactNode {
  const t = useWording(common);
  if (!pages.hasMore) return null;
  return (
    <Button
      variant="default"
      mx="auto"
      className="screen-only"
      loading={pages.loadingMore}
      onClick={pages.loadMore}
    >
      {t('showMore')}
    </Button>
  );
}
