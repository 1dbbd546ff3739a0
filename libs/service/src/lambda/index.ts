export { administer } from './administer.ts';
export { answerRequest } from './answer-request.ts';
export type { LambdaEnvironment } from './environment.ts';
export { lambdaService } from './host.ts';
export { workOnMessages } from './work-on-messages.ts';
