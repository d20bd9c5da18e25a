import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { ApiError } from '@veille406/contracts';
import type { Response } from 'express';
import { logger } from '../observability/logger.ts';
import { Readiness } from '../readiness/readiness.ts';
import { TooManyRequestsException } from './too-many-requests.ts';

const log = logger('http');

/** Every failure answers as `apiError`. What went wrong inside goes to the log, not to the caller. */
@Catch()
export class ApiErrorFilter implements ExceptionFilter {
  constructor(private readonly readiness: Readiness) {}

  async catch(error: unknown, host: ArgumentsHost): Promise<void> {
    const response = host.switchToHttp().getResponse<Response>();
    const answer = await this.describe(error, response);
    if (response.headersSent) return void response.destroy();
    if (answer.statusCode === 401) response.set('WWW-Authenticate', 'Bearer');
    if (error instanceof TooManyRequestsException)
      response.set('Retry-After', `${error.retryAfterSeconds}`);
    response.removeHeader('Content-Disposition');
    response.status(answer.statusCode).type('json').json(answer);
  }

  private async describe(err: unknown, { req }: Response): Promise<ApiError> {
    if (err instanceof HttpException) return { statusCode: err.getStatus(), message: err.message };
    // Express's own refusals, such as a range past the end of a file.
    const { statusCode, expose, message } = Object(err) as ApiError & { expose?: boolean };
    if (expose) return { statusCode, message };
    if (!(await this.readiness.databaseStores(0)))
      return { statusCode: 503, message: 'The database is unavailable, or cannot be written.' };
    log.error({ err, method: req.method, path: req.path }, 'A request failed');
    return { statusCode: 500, message: 'The hub failed; its log has the cause.' };
  }
}
