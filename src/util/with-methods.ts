/** Only the built modules import this. The build moves the methods that a start runs out of their class, into `methods`. */
export function withMethods<Type extends new () => object>(type: Type, methods: object): Type {
  Object.assign(type.prototype as object, methods);
  return type;
}
