export { administer as handler } from '@bracket/service/lambda';
