import * as z from 'zod';
import { auditJsonSchema } from '../../engine/audit/audit.js';
import { ENGINE_VERSION } from '../../engine/version.js';
import { API } from '../../sync/api/api.js';
import { errorBody, KB, USUAL_MOST_BYTES, type Route } from '../../sync/api/route.js';

type Json = Record<string, unknown>;

/** The API in OpenAPI 3.1, from the schemas that check its requests. */
export function openApiDocument(): Json {
  const schemas: Json = {};
  function described(schema: z.ZodType, io: 'input' | 'output'): Json {
    const text = JSON.stringify(z.toJSONSchema(schema, { io })).replaceAll(
      '"#/$defs/',
      '"#/components/schemas/'
    );
    const { $schema, $defs, ...rest } = JSON.parse(text) as Json;
    Object.assign(schemas, $defs);
    return rest;
  }
  // Described as input, which leaves room for the fields that later versions add.
  const contentOf = (payload: z.ZodType | string) =>
    typeof payload === 'string'
      ? { [payload]: {} }
      : { 'application/json': { schema: described(payload, 'input') } };
  const parametersIn = (place: string, object: z.ZodObject | undefined) =>
    Object.entries<z.ZodType>(object?.shape ?? {}).map(([name, schema]) => ({
      name,
      in: place,
      required: !(schema instanceof z.ZodOptional),
      schema: described(schema, 'output')
    }));

  const paths: Record<string, Json> = {};
  for (const [operationId, route] of Object.entries<Route>(API)) {
    const { method, summary, access, body, mostBytes = USUAL_MOST_BYTES } = route;
    (paths[route.path.replace(/:(\w+)/g, '{$1}')] ??= {})[method.toLowerCase()] = {
      operationId,
      summary,
      description: access === 'anyone' ? 'Needs no session.' : `Needs the role of ${access} or above.`,
      security: access === 'anyone' ? [] : [{ session: [] }],
      parameters: [...parametersIn('path', route.params), ...parametersIn('query', route.query)],
      requestBody: body && {
        required: true,
        description: `At most ${mostBytes / KB} KB.`,
        content: contentOf(body)
      },
      responses: {
        200: { description: 'Done.', content: contentOf(route.response) },
        default: { description: 'Refused or failed.', content: contentOf(errorBody) }
      }
    };
  }
  const { $schema, ...Audit } = auditJsonSchema();
  const session = {
    type: 'apiKey',
    in: 'cookie',
    name: 'sillbox.session_token',
    description: 'Set by signing in. Over HTTPS its name begins with __Secure-.'
  };
  return {
    openapi: '3.1.0',
    info: {
      title: 'Sillbox agency server',
      version: ENGINE_VERSION,
      description: 'Every POST needs a Content-Type of application/json, even one with no body.'
    },
    paths,
    components: { schemas: { ...schemas, Audit }, securitySchemes: { session } }
  };
}
