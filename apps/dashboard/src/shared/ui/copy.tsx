import { ActionIcon, Tooltip } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import copyToClipboard from 'copy-to-clipboard';
import { Check, Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useWording } from '../language/language.ts';
import classes from './ui.module.css';
import { common } from './wording.ts';

interface CopyProps {
  /** Names the text for a screen reader. */
  what: string;
  text: string;
}

/** Works on plain HTTP too, where a browser withholds its clipboard API. */
export function CopyButton({ what, text }: CopyProps): ReactNode {
  const t = useWording(common);
  const [copied, setCopied] = useState(false);
  const reset = useTimeout(() => setCopied(false), 1500);
  const copy = async (): Promise<void> => {
    setCopied(await copyToClipboard(text));
    reset.start();
  };
  return (
    <Tooltip label={t('copied')} opened={copied}>
      <ActionIcon
        variant="subtle"
        color="gray"
        className="screen-only"
        aria-label={t('copy', { what })}
        onClick={() => void copy()}
      >
        {copied ? <Check size={15} /> : <Copy size={15} />}
      </ActionIcon>
    </Tooltip>
  );
}

export function CopyBlock(props: CopyProps): ReactNode {
  return (
    <div className={classes.copyBlock}>
      <pre className="mono">{props.text}</pre>
      <CopyButton {...props} />
    </div>
  );
}
