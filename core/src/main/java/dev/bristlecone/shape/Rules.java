package dev.bristlecone.shape;

/** What a tree promises beyond the order of its keys. */
enum Rules {
  NONE,
  AVL,
  RED_BLACK;

  /** The colour of a node in a picture. White text reads well on each. */
  String fill(TreeNode<?, ?> node) {
    if (node.isRed()) {
      return "#c62828";
    }
    return this == RED_BLACK ? "#1b1f24" : "#1f5fa8";
  }
}
