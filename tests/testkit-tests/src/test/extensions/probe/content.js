self.world = 'content script';
