import { Anchor, Title } from '@mantine/core';
import {
  enrolCommand,
  installCommand,
  routes,
  API_ROOT,
  STATION_PACKAGE_FILE,
} from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useLanguage, useWording } from '../../shared/language/language.ts';
import { CopyBlock } from '../../shared/ui/copy.tsx';
import { Hint } from '../../shared/ui/layout.tsx';
import { enrolmentWording } from './enrolment-wording.ts';

const PACKAGE_PATH = API_ROOT + routes.downloadStationPackage.path;

export function InstallSteps({ link, order }: { link: string; order: 2 | 3 }): ReactNode {
  const t = useWording(enrolmentWording);
  const language = useLanguage();
  return (
    <>
      <div>
        <Title order={order} size="h3">
          {t('stepPackage')}
        </Title>
        <Hint>
          {t('stepPackageHint')}{' '}
          <Anchor href={PACKAGE_PATH} download inherit underline="always">
            {t('download', { file: STATION_PACKAGE_FILE })}
          </Anchor>
        </Hint>
      </div>
      <CopyBlock
        what={t('installCommand')}
        text={installCommand(new URL(PACKAGE_PATH, link).href)}
      />
      <Title order={order} size="h3">
        {t('stepEnrol')}
      </Title>
      <CopyBlock what={t('enrolCommand')} text={enrolCommand(link, language)} />
    </>
  );
}
