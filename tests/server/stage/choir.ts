/** Dora's group with two scores, and a way to bring in more members. */
export async function startChoir(stage) {
  const dora = await stage.user('Dora');
  const { id: group } = await dora.library.createGroup('Choir');
  const addScore = async (title) => {
    const { id } = await dora.api.createScore({ title, template: 'satb' });
    await dora.library.addToGroup(group, id);
    return id;
  };
  const enrol = async (name, role) => {
    const link = await dora.library.createGroupLink(group, { role });
    const user = await stage.user(name);
    await user.api.followLink(link.token);
    return { ...user, link };
  };
  return { dora, group, ave: await addScore('Ave'), gloria: await addScore('Gloria'), addScore, enrol };
}

/** A user's role in each of their scores, by title. */
export const rolesOf = async ({ api }) =>
  Object.fromEntries((await api.scores()).map(({ title, role }) => [title, role]));
