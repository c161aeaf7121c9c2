"""Live adaptive experiments with staggered rollouts."""
