'use client';

import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { formatPosition } from '@veille406/beacon';
import { describeHearer, describeHoming } from '@veille406/contracts';
import { describeWhat, describeWhere, whereabouts } from '@veille406/contracts';
import type { Incident, LinkedSearch } from '@veille406/contracts';
import Link from 'next/link';
import { useRef, useState, type ReactNode } from 'react';
import { accessWording } from '../../shared/access/wording.ts';
import { queryFor, useAction } from '../../shared/api/hooks.ts';
import { useQueuedAction } from '../../shared/api/queued-action.ts';
import { Caveats } from '../../shared/incident/caveats.tsx';
import { useIdentity } from '../../shared/incident/identity.ts';
import { hasBursts, incidentPath } from '../../shared/incident/standing.ts';
import { IncidentTag, StateTag, TakenBy } from '../../shared/incident/tags.tsx';
import { EstimateCaveats } from '../../shared/incident/whereabouts.tsx';
import { incidentWording, outcomeNames } from '../../shared/incident/wording.ts';
import { useLanguage, useWording } from '../../shared/language/language.ts';
import { defineWording } from '../../shared/language/translate.ts';
import { MapPanel } from '../../shared/map/map-view.tsx';
import { AnswerButtons, AnswerList } from '../../shared/team/answers.tsx';
import { NavigateButton } from '../../shared/team/navigate-button.tsx';
import { CentreCall, Summary } from '../../shared/team/rescue-centre.tsx';
import { Time } from '../../shared/time/time.tsx';
import { Facts, Hint } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { Doorway } from '../../shell/doorway.tsx';
import { DeadLink, isDeadLink, useLinkToken } from './link-token.tsx';

/** With no session there is no event stream, so the page asks. */
const REFRESH_MS = 5000;

const wording = {
  ...common,
  ...incidentWording,
  ...accessWording,
  ...defineWording({
    nameNeeded: [
      'Give your name, so that the others know who it is.',
      'Indiquez votre nom, pour que les autres sachent qui répond.',
    ],
    standDown: ['The alert is over.', 'Fin d’alerte.'],
    fullFile: ['Full incident page (sign in)', 'Fiche complète (avec un compte)'],
  }),
};

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function Headline({ incident }: { incident: Incident }): ReactNode {
  const t = useWording(wording);
  const outcomeName = useWording(outcomeNames);
  const language = useLanguage();
  const { headline, summary } = useIdentity(incident);
  const where = describeWhere(incident, language);
  const { closure, flags } = incident;
  return (
    <>
      <Group gap={6}>
        <IncidentTag incident={incident} />
        <StateTag incident={incident} />
      </Group>
      <div>
        <Text fw={650} size="lg">
          {capitalised(describeWhat(incident, language) ?? headline)}
        </Text>
        {!flags.includes('practice') && (
          <Text size="lg">{where ? capitalised(where) : t('noPosition')}</Text>
        )}
        <Hint>{summary}</Hint>
      </div>
      {closure && (
        <Notice tone="good" role="status">
          <strong>{t('standDown')}</strong>{' '}
          {t('closedBy', { name: closure.by, outcome: outcomeName(closure.outcome) })}
        </Notice>
      )}
      <Caveats incident={incident} />
    </>
  );
}

function Where({ search: { incident, map } }: { search: LinkedSearch }): ReactNode {
  const t = useWording(wording);
  const known = whereabouts(incident);
  const { id, hexId, heardBy, lastHeardAt, state, homing, estimate } = incident;
  const language = useLanguage();
  const hearers = heardBy.filter(({ old }) => !old).map((one) => describeHearer(one, language));
  return (
    <>
      {known?.source === 'estimate' && <EstimateCaveats estimate={estimate} />}
      {state !== 'closed' && <NavigateButton incident={incident} />}
      {known && (
        <MapPanel stations={[]} incidents={[incident]} focusIds={[id]} settings={map} closeUp />
      )}
      <Facts
        facts={[
          [
            t(
              known?.source === 'estimate'
                ? 'estimatedPosition'
                : known?.source === 'old'
                  ? 'oldPosition'
                  : 'position',
            ),
            known && formatPosition(known.position, 'decimal'),
          ],
          [
            t(hasBursts(incident) ? 'lastHeard' : 'lastSignal'),
            hearers.length > 0 && <Time at={lastHeardAt} />,
          ],
          [t('heardBy'), hearers.join(', ')],
          [t('homing'), homing && describeHoming(homing, language)],
          [t('hexId'), hexId && <span className="mono">{hexId}</span>],
        ]}
      />
    </>
  );
}

function Respond({ search, token }: { search: LinkedSearch; token: string }): ReactNode {
  const t = useWording(wording);
  const [typed, setTyped] = useLocalStorage({ key: 'veille406-acknowledger', defaultValue: '' });
  const [wasAsked, setWasAsked] = useState(false);
  const field = useRef<HTMLInputElement>(null);
  const acknowledge = useAction('acknowledgeByLink');
  const answer = useQueuedAction('answerByLink');
  const { incident, answers } = search;
  const name = typed.trim();
  const isTaken = incident.acknowledgement !== null;
  const ifNamed = (act: () => void): void => {
    setWasAsked(true);
    if (name) act();
    else field.current?.focus();
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!isTaken) ifNamed(() => acknowledge.mutate({ body: { token, name } }));
      }}
    >
      <Stack gap="sm">
        <TextInput
          ref={field}
          label={t('yourName')}
          size="md"
          maxLength={60}
          autoComplete="nickname"
          value={typed}
          error={wasAsked && !name && t('nameNeeded')}
          onChange={(event) => setTyped(event.target.value)}
        />
        {!isTaken && (
          <>
            <Button
              type="submit"
              size="lg"
              color={incident.flags.includes('practice') ? 'violet.8' : 'red'}
              loading={acknowledge.isPending}
            >
              {t('acknowledge')}
            </Button>
            <Hint>{t('acknowledgeHint')}</Hint>
          </>
        )}
        <AnswerButtons
          mine={answers.findLast(({ by }) => by.startsWith(`${name} (`))}
          onAnswer={(given) => ifNamed(() => answer.mutate({ body: { ...given, token, name } }))}
        />
      </Stack>
    </form>
  );
}

function Linked({ search, token }: { search: LinkedSearch; token: string }): ReactNode {
  const t = useWording(wording);
  const { incident, answers } = search;
  return (
    <>
      <Headline incident={incident} />
      {incident.acknowledgement && <TakenBy acknowledgement={incident.acknowledgement} />}
      {incident.state !== 'closed' && <Respond search={search} token={token} />}
      <AnswerList answers={answers} />
      {!incident.flags.includes('practice') && (
        <>
          <Where search={search} />
          <CentreCall team={search} />
          <Summary incident={incident} />
        </>
      )}
      <Button
        component={Link}
        href={incidentPath(incident)}
        prefetch={false}
        variant="default"
        size="md"
      >
        {t('fullFile')}
      </Button>
    </>
  );
}

/** Where a message's link leads. Only the button acknowledges: mail scanners open links too. */
export function AcknowledgePage(): ReactNode {
  const t = useWording(wording);
  const token = useLinkToken();
  const linked = useQuery({
    ...queryFor('getSearchByLink', { body: { token } }),
    refetchInterval: ({ state }) => !isDeadLink(state.error) && REFRESH_MS,
    refetchIntervalInBackground: false,
  });
  if (isDeadLink(linked.error)) return <DeadLink />;
  return (
    <Doorway title={t('incident')}>
      <Loaded query={linked}>
        {(search) => <Linked key={token} search={search} token={token} />}
      </Loaded>
    </Doorway>
  );
}
