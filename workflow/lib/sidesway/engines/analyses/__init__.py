"""What each kind of model can be asked. Defaults and checks live here, so that both engines mean the same."""
