import { decode, decodeMultiStream, encode, ExtensionCodec } from '@msgpack/msgpack';

/** Each travels as the MessagePack extension of its index. Both ends are on one machine, so byte order agrees. */
const ARRAY_KINDS = [Float64Array, Float32Array, Int32Array, Uint32Array, Uint16Array, Uint8Array];
const MAP_EXTENSION = ARRAY_KINDS.length;

const extensionCodec = new ExtensionCodec();
const options = { extensionCodec, ignoreUndefined: true };

ARRAY_KINDS.forEach((kind, type) =>
  extensionCodec.register({
    type,
    encode: (value) =>
      value instanceof kind ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
    // The copy aligns the values, and lets go of the message.
    decode: (bytes) => new kind(new Uint8Array(bytes).buffer),
  }),
);

extensionCodec.register({
  type: MAP_EXTENSION,
  encode: (value) => (value instanceof Map ? encode([...value], options) : null),
  decode: (bytes) => new Map(decode(bytes, options) as [unknown, unknown][]),
});

/** Plain data, maps and typed arrays as bytes. An `undefined` inside an array arrives as `null`. */
export function pack(value: unknown): Uint8Array<ArrayBuffer> {
  return encode({ value }, options);
}

export function unpack(bytes: Uint8Array): unknown {
  return (decode(bytes, options) as { value?: unknown }).value;
}

/** The values of a stream of packed messages. */
export async function* unpackStream(stream: ReadableStream<Uint8Array>): AsyncGenerator<unknown> {
  for await (const message of decodeMultiStream(stream, options))
    yield (message as { value?: unknown }).value;
}
