import { Anchor, Center, Stack } from '@mantine/core';
import { QRCodeSVG } from 'qrcode.react';
import { useState, type ReactNode } from 'react';
import { useWording } from '../../shared/language/language.ts';
import { Choice } from '../../shared/ui/choice.tsx';
import { CopyButton } from '../../shared/ui/copy.tsx';
import { DoneButton } from '../../shared/ui/dialogs.tsx';
import { Facts, Hint } from '../../shared/ui/layout.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { channelWording } from './wording.ts';

type Phone = 'android' | 'otherPhone';

/** Only ntfy's Android app opens a link of its own; the others get the topic's web page. */
export function Subscription({ url, topic }: { url: string; topic: string }): ReactNode {
  const t = useWording(channelWording);
  const [phone, setPhone] = useState<Phone>('android');
  // The hub's own password, if the address holds one, is left out.
  const { protocol, host, origin } = new URL(url);
  const links = {
    android: `ntfy://${host}/${topic}${protocol === 'http:' ? '?secure=false' : ''}`,
    otherPhone: `${origin}/${topic}`,
  };
  const copied = (label: string, text: string): [string, ReactNode] => [
    label,
    <>
      <span className="mono">{text}</span> <CopyButton what={label} text={text} />
    </>,
  ];
  return (
    <Stack gap="sm">
      <Choice
        label={t('whichPhone')}
        options={(['android', 'otherPhone'] as const).map((value) => ({ value, label: t(value) }))}
        value={phone}
        onChange={(value) => setPhone(value as Phone)}
      />
      <Center>
        <QRCodeSVG value={links[phone]} size={232} marginSize={4} level="M" title={t('qrCode')} />
      </Center>
      <Hint>
        {t(`${phone}Hint`)}{' '}
        <Anchor href={links[phone]} target="_blank" rel="noreferrer" underline="always" inherit>
          {t('onThisPhone')}
        </Anchor>
      </Hint>
      <Facts facts={[copied(t('server'), origin), copied(t('topic'), topic)]} />
      <Notice tone="caution">{t('keepPrivate')}</Notice>
      <DoneButton />
    </Stack>
  );
}
