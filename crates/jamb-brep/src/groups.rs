//! Disjoint sets of indices.

pub(crate) struct Groups(Vec<u32>);

impl Groups {
    pub fn new(count: usize) -> Self {
        Self((0..count as u32).collect())
    }

    /// The least member of the group that holds `member`.
    pub fn leader(&mut self, mut member: u32) -> u32 {
        while self.0[member as usize] != member {
            self.0[member as usize] = self.0[self.0[member as usize] as usize];
            member = self.0[member as usize];
        }
        member
    }

    pub fn join(&mut self, a: u32, b: u32) {
        let (a, b) = (self.leader(a), self.leader(b));
        self.0[a.max(b) as usize] = a.min(b);
    }

    /// The members of each group, all in ascending order.
    pub fn into_lists(mut self) -> Vec<Vec<u32>> {
        let mut lists = vec![Vec::new(); self.0.len()];
        (0..self.0.len() as u32).for_each(|member| lists[self.leader(member) as usize].push(member));
        lists.retain(|list| !list.is_empty());
        lists
    }
}
