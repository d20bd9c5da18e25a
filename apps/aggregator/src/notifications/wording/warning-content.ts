import { describeFault } from '@veille406/contracts';
import type { ChannelNotice, ExerciseNotice, HubNotice, StationNotice } from '../policy/notice.ts';
import { utc } from './incident-facts.ts';
import type { Circumstances, Content, Link } from './message.ts';
import { PHRASES } from './phrases.ts';
import { WARNING_PHRASES } from './warning-phrases.ts';

function linkTo(page: string, { language, publicUrl }: Circumstances): Link[] {
  return [{ label: PHRASES[language].links.dashboard, url: publicUrl + page }];
}

export function stationContent(
  { event, station, faults = [] }: StationNotice,
  circumstances: Circumstances,
): Content {
  const phrases = WARNING_PHRASES[circumstances.language];
  const { id, letter, name } = station;
  const explained = faults
    .slice(0, 1)
    .flatMap((fault) => Object.values(describeFault(fault, circumstances.language)));
  return {
    title: phrases.stationTitles[event](`${letter} (${name ?? id})`),
    lines: [phrases.stationTexts[event], ...explained],
    links: linkTo(event === 'flood' ? '/' : '/stations/', circumstances),
    fields: { stationId: id },
  };
}

export function channelContent(
  { event, channel }: ChannelNotice,
  circumstances: Circumstances,
): Content {
  const phrases = WARNING_PHRASES[circumstances.language];
  const { since, problem } = channel.health;
  const isFailing = event === 'channel-failing' && since !== null;
  return {
    title: phrases.channelTitles[event](channel.name),
    lines: [
      isFailing ? phrases.channelFailing(utc(since), problem ?? '') : phrases.channelRecovered,
    ],
    links: linkTo('/notifications/', circumstances),
    fields: { channelId: channel.id },
  };
}

export function hubContent(
  { event, trouble, freeBytes }: HubNotice,
  circumstances: Circumstances,
): Content {
  const phrases = WARNING_PHRASES[circumstances.language];
  const { title, text, overTitle } = phrases.troubles[trouble];
  const room = freeBytes === undefined ? [] : [phrases.freeSpace(Math.floor(freeBytes / 1e6))];
  return {
    title: event === 'hub-warning' ? title : overTitle,
    lines: [event === 'hub-warning' ? text : phrases.troubleOver, ...room],
    links: linkTo('/', circumstances),
    fields: { trouble },
  };
}

export function exerciseContent(
  { event, exercise, by }: ExerciseNotice,
  circumstances: Circumstances,
): Content {
  const phrases = WARNING_PHRASES[circumstances.language];
  const { colon } = PHRASES[circumstances.language];
  const { id, name, hexIds, startsAt, endsAt, location, contactName, contactPhone } = exercise;
  const effect =
    event === 'exercise-withdrawn'
      ? phrases.exerciseWithdrawn
      : phrases.exerciseSilences(utc(startsAt), utc(endsAt));
  const facts = {
    hexIds: hexIds.join(', '),
    location,
    contact: `${contactName} ${contactPhone}`.trim(),
    by,
  };
  const labelled = (names: (keyof typeof facts)[]): string[] =>
    names
      .filter((key) => facts[key])
      .map((key) => `${phrases.exerciseLabels[key]}${colon} ${facts[key]}`);
  return {
    title: `${phrases.exerciseTitles[event]}${colon} ${name}`,
    lines: [effect, ...labelled(['hexIds', 'location', 'contact', 'by'])],
    links: linkTo('/exercises/', circumstances),
    brief: [effect, ...labelled(['contact', 'by'])],
    fields: { exerciseId: id },
  };
}
