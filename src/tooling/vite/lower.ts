import { transform } from 'esbuild';

/** TypeScript or JavaScript as browsers run it. Vite would leave standard decorators in, which they reject. */
export async function lower(
  code: string,
  file: string,
  inputMap?: object,
): Promise<{ code: string; map: string }> {
  const comment = inputMap
    ? `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(inputMap)).toString('base64')}`
    : '';
  const result = await transform(code + comment, {
    loader: /\.m?js$/.test(file) ? 'js' : 'ts',
    sourcefile: file,
    sourcemap: 'external',
    supported: { decorators: false },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
    logLevel: 'silent',
  });
  return { code: result.code, map: result.map };
}
