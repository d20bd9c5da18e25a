import { Input, SegmentedControl } from '@mantine/core';
import { useId, type ReactNode } from 'react';

interface ChoiceProps {
  label: string;
  description?: ReactNode;
  options: { value: string; label: string }[];
  value?: string;
  onChange: (value: string) => void;
}

/** One of a few, each large enough for a gloved thumb. */
export function Choice({ label, description, options, value, onChange }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <Input.Wrapper label={label} labelElement="div" labelProps={{ id }} description={description}>
      <SegmentedControl
        fullWidth
        aria-labelledby={id}
        data={options}
        value={value}
        onChange={onChange}
        styles={{ label: { paddingBlock: 8, paddingInline: 4 } }}
        mb={description ? 4 : 0}
      />
    </Input.Wrapper>
  );
}
