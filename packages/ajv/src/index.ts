export class Ajv {}
export default Ajv;
