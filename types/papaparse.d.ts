// What the library's build sees of Papa Parse, whose published types would bring all of Node's into scope.
declare const Papa: {
  parse<Row>(text: string, config: object): { data: Row[]; errors: { row?: number }[] };
  unparse(rows: (readonly unknown[])[], config: object): string;
};
export default Papa;
