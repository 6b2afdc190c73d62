export * from './vector';
export * from './sparse';
export * from './front';
export * from './panel';
export * from './rectangular';
