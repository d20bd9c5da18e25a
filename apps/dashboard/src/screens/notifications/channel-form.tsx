import {
  Checkbox,
  Fieldset,
  Group,
  MultiSelect,
  NativeSelect,
  SimpleGrid,
  Stack,
  Switch,
  TextInput,
} from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { newChannel, type NotificationChannel } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { PasswordField } from '../../shared/access/password-field.tsx';
import { useAction, useApi } from '../../shared/api/hooks.ts';
import { classNames } from '../../shared/incident/wording.ts';
import { useLanguage, useWording } from '../../shared/language/language.ts';
import { stationTitle } from '../../shared/station/health.tsx';
import { useCheckedForm } from '../../shared/ui/checked-form.ts';
import { Choice } from '../../shared/ui/choice.tsx';
import { closeDialog, DialogForm } from '../../shared/ui/dialogs.tsx';
import { PositionFields } from '../../shared/position/position-fields.tsx';
import { common } from '../../shared/ui/wording.ts';
import {
  channelBody,
  channelValues,
  DEFAULT_URLS,
  type ChannelType,
  type ChannelValues,
} from './channel-values.ts';
import { channelWording } from './wording.ts';

const wording = { ...common, ...channelWording };
type Key = keyof typeof wording;
type FieldsProps = { form: UseFormReturnType<ChannelValues> };

const PAIR = { base: 1, xs: 2 };

function SettingsFields({ form }: FieldsProps): ReactNode {
  const t = useWording(wording);
  const text = (field: keyof ChannelValues, label: Key, hint?: Key): ReactNode => (
    <TextInput
      label={t(label)}
      description={hint && t(hint)}
      autoComplete="off"
      autoCapitalize="none"
      spellCheck={false}
      {...form.getInputProps(field)}
    />
  );
  const secret = (label: Key, hint?: Key): ReactNode => (
    <PasswordField
      label={t(label)}
      description={hint && t(hint)}
      autoComplete="new-password"
      {...form.getInputProps('secret')}
    />
  );
  const select = (field: 'security' | 'method', ...values: Key[]): ReactNode => (
    <NativeSelect
      label={t(field)}
      data={values.map((value) => ({ value, label: t(value) }))}
      {...form.getInputProps(field)}
    />
  );
  switch (form.values.type) {
    case 'webhook':
      return (
        <>
          {text('url', 'url')}
          {secret('signingSecret', 'signingHint')}
        </>
      );
    case 'ntfy':
      return (
        <>
          {text('topic', 'topic', 'topicHint')}
          <SimpleGrid cols={PAIR} spacing="sm">
            {text('url', 'server')}
            {secret('accessToken', 'optional')}
          </SimpleGrid>
          <TextInput
            inputMode="numeric"
            label={t('dailyLimit')}
            description={t('dailyLimitHint')}
            {...form.getInputProps('dailyLimit')}
          />
        </>
      );
    case 'telegram':
      return (
        <>
          {secret('botToken', 'botHint')}
          <SimpleGrid cols={PAIR} spacing="sm">
            {text('chatId', 'chatId')}
            {text('url', 'server')}
          </SimpleGrid>
        </>
      );
    case 'sms':
      return (
        <>
          {text('url', 'gateway', 'gatewayHint')}
          <SimpleGrid cols={PAIR} spacing="sm">
            {secret('key')}
            {select('method', 'GET', 'POST')}
          </SimpleGrid>
        </>
      );
    case 'email':
      return (
        <>
          {text('to', 'to', 'toHint')}
          <SimpleGrid cols={PAIR} spacing="sm">
            {text('from', 'from')}
            {text('host', 'host')}
            <TextInput inputMode="decimal" label={t('port')} {...form.getInputProps('port')} />
            {select('security', 'starttls', 'tls', 'none')}
            {text('username', 'username')}
            {secret('password')}
          </SimpleGrid>
        </>
      );
  }
}

function RuleFields({ form }: FieldsProps): ReactNode {
  const t = useWording(wording);
  const className = useWording(classNames);
  const stations = useApi('listStations', {}).data?.items ?? [];
  const minutes = (field: 'escalateAfterMinutes' | 'remindEveryMinutes', hint: Key): ReactNode => (
    <TextInput
      inputMode="decimal"
      label={t(field)}
      description={t(hint)}

      {...form.getInputProps(field)}
    />
  );
  const option = (field: 'stationWarnings' | 'unidentifiedBeacons' | 'searchEvents'): ReactNode => (
    <Checkbox label={t(field)} {...form.getInputProps(field, { type: 'checkbox' })} />
  );
  return (
    <Stack gap="sm">
      <Checkbox.Group aria-label={t('classes')} {...form.getInputProps('classifications')}>
        <Group gap="8px 20px">
          {(['distress', 'exercise', 'self-test'] as const).map((value) => (
            <Checkbox key={value} value={value} label={className(value)} />
          ))}
        </Group>
      </Checkbox.Group>
      <Group gap="8px 20px">
        {option('stationWarnings')}
        {option('unidentifiedBeacons')}
        {form.values.type === 'webhook' && option('searchEvents')}
      </Group>
      <SimpleGrid cols={PAIR} spacing="sm">
        {minutes('escalateAfterMinutes', 'escalateHint')}
        {minutes('remindEveryMinutes', 'remindHint')}
      </SimpleGrid>
      <MultiSelect
        label={t('stationIds')}
        placeholder={form.values.stationIds.length === 0 ? t('anyStation') : undefined}
        data={stations.map((station) => ({
          value: station.id,
          label: `${station.letter} · ${stationTitle(station)}`,
        }))}
        {...form.getInputProps('stationIds')}
      />
      <Checkbox label={t('limitArea')} {...form.getInputProps('hasArea', { type: 'checkbox' })} />
      {form.values.hasArea && (
        <>
          <PositionFields form={form} />
          <TextInput
            inputMode="decimal"
            label={t('radiusKm')}
            description={t('areaHint')}
            {...form.getInputProps('radiusKm')}
          />
        </>
      )}
    </Stack>
  );
}

export function ChannelForm({ channel }: { channel?: NotificationChannel }): ReactNode {
  const t = useWording(wording);
  const language = useLanguage();
  const add = useAction('addChannel', { onSuccess: closeDialog, showsOwnError: true });
  const update = useAction('updateChannel', { onSuccess: closeDialog, showsOwnError: true });
  const { form, onSubmit } = useCheckedForm({
    schema: newChannel,
    initialValues: channelValues(channel, language),
    toBody: channelBody,
    submit: (body) =>
      channel ? update.mutate({ params: { id: channel.id }, body }) : add.mutate({ body }),
  });
  const types = Object.keys(DEFAULT_URLS) as ChannelType[];
  const changeType = (type: string): void => {
    form.setValues({
      type: type as ChannelType,
      url: DEFAULT_URLS[type as ChannelType],
      secret: '',
    });
    form.clearErrors();
  };
  return (
    <DialogForm onSubmit={onSubmit} action={channel ? update : add}>
      <SimpleGrid cols={PAIR} spacing="sm">
        <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
        <NativeSelect
          label={t('language')}
          data={[
            { value: 'fr', label: 'Français' },
            { value: 'en', label: 'English' },
          ]}
          {...form.getInputProps('language')}
        />
      </SimpleGrid>
      {!channel && (
        <Choice
          label={t('type')}
          options={types.map((value) => ({ value, label: t(value) }))}
          value={form.values.type}
          onChange={changeType}
        />
      )}
      <SettingsFields form={form} />
      <Fieldset legend={t('rule')} p="sm" pt={8}>
        <RuleFields form={form} />
      </Fieldset>
      <Switch label={t('enabled')} {...form.getInputProps('enabled', { type: 'checkbox' })} />
    </DialogForm>
  );
}
