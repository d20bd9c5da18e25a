import { ActionIcon, Menu, Table, VisuallyHidden } from '@mantine/core';
import { Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../language/language.ts';
import classes from './ui.module.css';
import { common } from './wording.ts';

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  /** On a phone: `lead` heads the row, `wide` takes a line, `end` sits in the corner. */
  place?: 'lead' | 'wide' | 'end';
  /** The value means nothing without its title, which a phone then shows beside it. */
  labelled?: boolean;
}

interface DataTableProps<Row> {
  rows: Row[];
  rowKey: (row: Row) => string;
  columns: (Column<Row> | false)[];
}

export function DataTable<Row>({ rows, rowKey, columns }: DataTableProps<Row>): ReactNode {
  const shown = columns.filter((column) => column !== false);
  return (
    <Table className={classes.table}>
      <Table.Thead>
        <Table.Tr>
          {shown.map(({ title, place }) => (
            <Table.Th key={title}>
              {place === 'end' ? <VisuallyHidden>{title}</VisuallyHidden> : title}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row) => (
          <Table.Tr key={rowKey(row)}>
            {shown.map(({ title, cell, place, labelled }) => {
              const content = cell(row);
              const label = labelled && content != null ? title : undefined;
              return (
                <Table.Td key={title} data-place={place} data-label={label}>
                  {content}
                </Table.Td>
              );
            })}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

export interface RowAction {
  label: string;
  icon: LucideIcon;
  destructive?: boolean;
  run: () => void;
}

export function RowMenu(props: { name: string; actions: (RowAction | false)[] }): ReactNode {
  const t = useWording(common);
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <ActionIcon
          variant="subtle"
          color="gray"
          size="lg"
          aria-label={t('actionsFor', { name: props.name })}
        >
          <Ellipsis size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {props.actions
          .filter((action) => action !== false)
          .map(({ label, icon: Icon, destructive, run }) => (
            <Menu.Item
              key={label}
              leftSection={<Icon size={16} />}
              c={destructive ? 'var(--danger-text)' : undefined}
              onClick={run}
            >
              {label}
            </Menu.Item>
          ))}
      </Menu.Dropdown>
    </Menu>
  );
}
