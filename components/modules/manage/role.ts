/** The connected account if it owns the client, or why it cannot manage it. */
export type Role = { owner: string } | { blockedBy: string };

/** The owner's messages, or why there are none. */
export const asOwner = <Built>(role: Role, build: (owner: string) => Built): Built | string =>
  'owner' in role ? build(role.owner) : role.blockedBy;
