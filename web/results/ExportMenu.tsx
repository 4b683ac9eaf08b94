import { Download } from 'lucide-react';
import type { ResultTable } from '../../core/data/result-table.ts';
import { IconButton } from '../ui/Button.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { download } from '../ui/transfer.ts';

export function ExportMenu({ table }: { readonly table: ResultTable | undefined }) {
  return (
    <Menu
      placement="bottom end"
      trigger={<IconButton size="small" icon={Download} label="Export results" isDisabled={!table} />}
    >
      <MenuItem onAction={() => table && exportResults(table, 'csv')}>Export CSV</MenuItem>
      <MenuItem onAction={() => table && exportResults(table, 'json')}>Export JSON</MenuItem>
    </Menu>
  );
}

async function exportResults(table: ResultTable, format: 'csv' | 'json'): Promise<void> {
  try {
    const { resultsToCsv, resultsToJson } = await import('../../core/data/export-results.ts');
    if (format === 'csv') download('results.csv', resultsToCsv(table), 'text/csv');
    else download('results.json', resultsToJson(table), 'application/json');
  } catch (error) {
    notify({ tone: 'error', title: 'The results could not be exported', description: messageOf(error) });
  }
}
