import { Button, type ButtonProps } from '@mantine/core';
import type { Incident } from '@veille406/contracts';
import { UserCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../api/hooks.ts';
import { useWording } from '../language/language.ts';
import { standingOf } from './standing.ts';
import { incidentWording } from './wording.ts';

export function AcknowledgeButton({
  incident,
  ...look
}: { incident: Incident } & ButtonProps): ReactNode {
  const t = useWording(incidentWording);
  const acknowledge = useAction('acknowledgeIncident');
  return (
    <Button
      color={standingOf(incident) === 'practice' ? 'violet.8' : 'red'}
      className="screen-only"
      leftSection={<UserCheck size={18} />}
      loading={acknowledge.isPending}
      // The next alert moves into this one's place, and a double tap must not take both.
      onClick={(event) => event.detail < 2 && acknowledge.mutate({ params: { id: incident.id } })}
      {...look}
    >
      {t('acknowledge')}
    </Button>
  );
}
