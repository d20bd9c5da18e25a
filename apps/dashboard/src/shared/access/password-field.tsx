import { PasswordInput, type PasswordInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWording } from '../language/language.ts';
import { accessWording } from './wording.ts';

export function PasswordField(props: PasswordInputProps): ReactNode {
  const t = useWording(accessWording);
  return (
    <PasswordInput
      visibilityToggleButtonProps={{ 'aria-label': t('showPassword'), tabIndex: 0 }}
      aria-invalid={Boolean(props.error)}
      {...props}
    />
  );
}
