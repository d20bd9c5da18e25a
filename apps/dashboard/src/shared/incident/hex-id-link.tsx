import { Anchor } from '@mantine/core';
import Link from 'next/link';
import type { ReactNode } from 'react';

/** Leads to every incident of one beacon. */
export function HexIdLink({ hexId }: { hexId: string }): ReactNode {
  return (
    <Anchor
      component={Link}
      href={`/history/?search=${hexId}`}
      prefetch={false}
      size="sm"
      ff="monospace"
    >
      {hexId}
    </Anchor>
  );
}
