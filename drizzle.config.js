export default {
  dialect: 'postgresql',
  casing: 'snake_case',
  schema: 'src/lib/server/database/schema.ts',
  out: 'src/lib/server/database/migrations'
};
