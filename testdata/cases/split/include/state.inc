      double precision res(300), w(6)
      integer n
      common /state/ n, w, res   ! w is scratch
      save /state/
