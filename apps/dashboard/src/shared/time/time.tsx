import type { ReactNode } from 'react';
import { utcTime } from '../language/formats.ts';
import { useFormats, useWording } from '../language/language.ts';
import { defineWording } from '../language/translate.ts';
import { hubNow, useNow } from './clock.ts';
import classes from './time.module.css';

const wording = defineWording({
  local: ['{time} local', '{time} heure locale'],
  since: ['for {duration}', 'depuis {duration}'],
  ago: ['{duration} ago', 'il y a {duration}'],
});

interface TimeProps {
  at: string | number;
  /** Local time goes under UTC, as in a table. */
  stacked?: boolean;
  /** Gives the full date even for today. */
  dated?: boolean;
}

/** UTC, with local time beside it. */
export function Time({ at, stacked, dated }: TimeProps): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const today = useNow(86_400);
  const date = new Date(at);
  const isToday = formats.utcDate(at) === formats.utcDate(today);
  const isThisYear = date.getUTCFullYear() === new Date(today).getUTCFullYear();
  const day = dated || !isThisYear ? formats.utcDate(at) : formats.utcDay(at);
  return (
    <time dateTime={date.toISOString()} className={classes.time} data-stacked={stacked}>
      <span>
        {(dated || !isToday) && `${day} `}
        {utcTime(at)} UTC
      </span>{' '}
      <span className={classes.local}>{t('local', { time: formats.localTime(at) })}</span>
    </time>
  );
}

/** How long ago; or, of something `ongoing`, how long it has lasted. */
export function Ago({ at, ongoing }: { at: string; ongoing?: boolean }): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const isRecent = hubNow() - Date.parse(at) < 180_000;
  useNow(isRecent ? 1 : 30);
  return (
    <time dateTime={at} title={`${formats.utcDate(at)} ${utcTime(at)} UTC`} className={classes.ago}>
      {t(ongoing ? 'since' : 'ago', {
        duration: formats.duration((hubNow() - Date.parse(at)) / 1000),
      })}
    </time>
  );
}
