import compression from 'compression';
import express, { Router, type RequestHandler } from 'express';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';

const INLINE_SCRIPT = /<script(?![^>]*\ssrc=)[^>]*>(.*?)<\/script>/gs;

/** Next.js starts each page with inline scripts: allow exactly those, and no other. */
function inlineScriptHashes(page: string): string[] {
  return [...readFileSync(page, 'utf8').matchAll(INLINE_SCRIPT)].map(
    ([, script]) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
}

function contentSecurityPolicy(file: string, mapOrigins: string[]): string {
  const scripts = file.endsWith('.html') ? inlineScriptHashes(file) : [];
  return Object.entries({
    'default-src': ["'self'"],
    'script-src': ["'self'", "'wasm-unsafe-eval'", ...scripts],
    'worker-src': ["'self'", 'blob:'],
    'style-src': ["'self'", "'unsafe-inline'"],
    'img-src': ["'self'", 'data:', 'blob:', ...mapOrigins],
    'connect-src': ["'self'", 'data:', 'blob:', ...mapOrigins],
    'media-src': ["'self'", 'data:', 'blob:'],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'form-action': ["'self'"],
    'frame-ancestors': ["'none'"],
  })
    .map(([directive, sources]) => [directive, ...sources].join(' '))
    .join('; ');
}

/** The build leaves FILE.br beside the larger scripts, compressed harder than a request can wait for. */
function preferPrecompressed(folder: string): RequestHandler {
  return (request, response, next) => {
    const { path } = request;
    const isAsset = /^\/_next\/static(\/[\w~-][\w.~-]*)+$/.test(path);
    if (isAsset && request.acceptsEncodings('br') && existsSync(join(folder, `${path}.br`))) {
      request.url = `${path}.br`;
      response.type(extname(path)).set('Content-Encoding', 'br').vary('Accept-Encoding');
    }
    next();
  };
}

/** The exported dashboard. It holds no data, so it needs no sign-in. */
export function serveDashboard(folder: string, mapOrigins: string[]): Router {
  const headersFor = (file: string): Record<string, string> => ({
    'Content-Security-Policy': contentSecurityPolicy(file, mapOrigins),
    'Cache-Control': file.includes(`${sep}_next${sep}static${sep}`)
      ? 'public, max-age=31536000, immutable'
      : 'no-cache',
  });
  return Router()
    .use((request, _response, next) => {
      const isPage =
        ['GET', 'HEAD'].includes(request.method) && !/^\/api(\/|$)/i.test(request.path);
      next(isPage ? undefined : 'router');
    })
    .use(preferPrecompressed(folder))
    .use(compression())
    .use(express.static(folder, { setHeaders: (response, file) => response.set(headersFor(file)) }))
    .use((_request, response) => {
      const page = join(folder, '404.html');
      response.status(404);
      if (existsSync(page)) response.set(headersFor(page)).type('html').send(readFileSync(page));
      else response.type('text').send('The dashboard is not built. Run: npm run build\n');
    });
}
