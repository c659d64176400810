// Jackson and Gson, as they are without settings. The compiler passes the declared types that they find by reflection.
import { parse, stringify } from '../../vendor/lossless-json.js';
import { IOException, RuntimeException } from '../language/exceptions.js';
import type { Dynamic } from '../language/types.js';
import { read, write, type Type } from '../services/types.js';

export class JsonProcessingException extends IOException {
  static override readonly className: string = 'com.fasterxml.jackson.core.JsonProcessingException';
}

export class JsonSyntaxException extends RuntimeException {
  static override readonly className: string = 'com.google.gson.JsonSyntaxException';
}

function readText(text: string, type: Type, Failure: new (message: string) => Error): Dynamic {
  try {
    return read(type, parse(text));
  } catch (error) {
    throw new Failure((error as Error).message.replace('The server answered with', 'The JSON has'));
  }
}

export class ObjectMapper {
  writeValueAsString(value: unknown, type: Type): string {
    return stringify(write(type, value))!;
  }

  readValue(text: string, type: Type): Dynamic {
    return readText(text, type, JsonProcessingException);
  }
}

export class Gson {
  /** It leaves out what is null, and escapes what HTML would read. */
  toJson(value: unknown, type: Type): string {
    const text = stringify(write(type, value), (_, item) => item ?? undefined) ?? 'null';
    return text.replace(/[<>&=']/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
  }

  fromJson(text: string | null, type: Type): Dynamic {
    return text?.trim() ? readText(text, type, JsonSyntaxException) : null;
  }
}
