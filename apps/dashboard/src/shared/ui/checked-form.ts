import { useForm, type UseFormReturnType } from '@mantine/form';
import type { FormEventHandler } from 'react';
import type { z } from 'zod';
import { useWording } from '../language/language.ts';
import { defineWording, type Translate } from '../language/translate.ts';

const wording = defineWording({
  required: ['This is needed.', 'Ce champ est obligatoire.'],
  invalid: ['This is not valid.', 'Cette valeur n’est pas valide.'],
  tooShort: ['At least {limit} characters.', 'Au moins {limit} caractères.'],
  tooLong: ['At most {limit} characters.', 'Au plus {limit} caractères.'],
  tooMany: ['At most {limit} items.', 'Au plus {limit} éléments.'],
  tooSmall: ['At least {limit, number}.', 'Au moins {limit, number}.'],
  tooBig: ['At most {limit, number}.', 'Au plus {limit, number}.'],
  email: ['An e-mail address is expected.', 'Une adresse électronique est attendue.'],
  url: [
    'An http:// or https:// address is expected.',
    'Une adresse en http:// ou https:// est attendue.',
  ],
});

function explain(issue: z.core.$ZodIssue, t: Translate<typeof wording>): string {
  if (issue.code === 'too_small') {
    const limit = Number(issue.minimum);
    return t(issue.origin === 'string' ? 'tooShort' : 'tooSmall', { limit });
  }
  if (issue.code === 'too_big') {
    const key = { string: 'tooLong', array: 'tooMany' } as const;
    return t(key[issue.origin as keyof typeof key] ?? 'tooBig', { limit: Number(issue.maximum) });
  }
  const format = issue.code === 'invalid_format' && issue.format;
  if (format === 'email') return t('email');
  return t(format === 'url' ? 'url' : 'invalid');
}

interface CheckedFormOptions<Values, Body> {
  /** The hub's own schema for the request. */
  schema: z.ZodType<Body>;
  initialValues: Values;
  /** A fault is shown on the field that bears the last name in its path which is a field's. */
  toBody?: (values: Values) => unknown;
  /** What to say of a field that is filled in but wrong, where the general words will not do. */
  advice?: Partial<Record<keyof Values, string>>;
  /** Faults that the schema cannot see. */
  check?: (values: Values) => Partial<Record<keyof Values, string | false>>;
  submit: (body: Body) => void;
}

export function useCheckedForm<Values extends Record<string, unknown>, Body>(
  options: CheckedFormOptions<Values, Body>,
): { form: UseFormReturnType<Values>; onSubmit: FormEventHandler<HTMLFormElement> } {
  const { schema, initialValues, toBody = (values) => values, advice, check, submit } = options;
  const t = useWording(wording);
  const form = useForm<Values>({ initialValues });

  const onSubmit: FormEventHandler<HTMLFormElement> = (event) => {
    event.preventDefault();
    const values = form.getValues();
    const result = schema.safeParse(toBody(values));
    const faults = Object.entries(check?.(values) ?? {}).filter(([, fault]) => fault);
    for (const issue of result.error?.issues ?? []) {
      const field = String(issue.path.findLast((key) => key in values) ?? Object.keys(values)[0]);
      const isEmpty = String(values[field] ?? '').trim() === '';
      faults.push([field, isEmpty ? t('required') : (advice?.[field] ?? explain(issue, t))]);
    }
    form.setErrors(Object.fromEntries([...faults].reverse()));
    if (faults.length > 0) form.getInputNode(faults[0][0])?.focus();
    else if (result.success) submit(result.data);
  };
  return { form, onSubmit };
}
