import { PrismaPg } from '@prisma/adapter-pg';
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlQuery,
  type SqlResultSet,
} from '@prisma/driver-adapter-utils';
import * as engineBindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import pg from 'pg';
import { installationRoot } from '../../config/installation.ts';
import { MIGRATIONS_TABLE } from '../migrate.ts';

const SCHEMA_FOLDER = join(installationRoot, 'prisma/schema');

/** Two types of PostgreSQL's catalogue that Prisma's adapter cannot read, and their look-alikes. */
const [ONE_CHARACTER, TEXT, NAME_ARRAY, TEXT_ARRAY] = [18, 25, 1003, 1009];

/** `prisma migrate` needs a downloaded engine; this is the same engine, from an npm package. */
function loadEngine(): void {
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  const entry = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm');
  const code = new WebAssembly.Module(readFileSync(entry.replace(/\.js$/, '_bg.wasm')));
  const { exports } = new WebAssembly.Instance(code, { './schema_engine_bg.js': engineBindings });
  engineBindings.__wbg_set_wasm(exports);
  exports.__wbindgen_start?.();
}
loadEngine();

function catalogueReader(pool: pg.Pool): PrismaPg {
  const characterColumns = new WeakMap<object, number[]>();
  const query = pool.query.bind(pool);
  pool.query = async (config: pg.QueryConfig, values: unknown[]) => {
    const result = await query(config, values);
    const positions: number[] = [];
    result.fields.forEach((field, position) => {
      if (field.dataTypeID === NAME_ARRAY) field.dataTypeID = TEXT_ARRAY;
      if (field.dataTypeID !== ONE_CHARACTER) return;
      field.dataTypeID = TEXT;
      positions.push(position);
    });
    characterColumns.set(result.rows, positions);
    return result;
  };
  return new (class extends PrismaPg {
    override async connect() {
      const adapter = await super.connect();
      const queryRaw = adapter.queryRaw.bind(adapter);
      adapter.queryRaw = async (sql: SqlQuery): Promise<SqlResultSet> => {
        const result = await queryRaw(sql);
        for (const position of characterColumns.get(result.rows) ?? [])
          result.columnTypes[position] = ColumnTypeEnum.Character;
        return result;
      };
      return adapter;
    }
  })(pool);
}

/** The SQL that would bring this database in line with prisma/schema; empty when they agree. */
export async function missingSql(databaseUrl: string): Promise<string> {
  const files = readdirSync(SCHEMA_FOLDER).map((path) => ({
    path,
    content: readFileSync(join(SCHEMA_FOLDER, path), 'utf8'),
  }));
  const pool = new pg.Pool({ connectionString: databaseUrl });
  try {
    const engine = await engineBindings.SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => undefined,
      bindMigrationAwareSqlAdapterFactory(catalogueReader(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: SCHEMA_FOLDER },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [`public.${MIGRATIONS_TABLE}`], externalEnums: [] },
    });
    return exitCode === 0 ? '' : stdout.replace(/^-- (Create|Add|Alter|Drop)\w+\n/gm, '');
  } finally {
    await pool.end();
  }
}
